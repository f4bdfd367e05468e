import '@angular/compiler';
import { ApplicationInitStatus } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { platformServerTesting, ServerTestingModule } from '@angular/platform-server/testing';
import { FlagClient } from 'acme-flags';
import { provideFlags } from 'acme-flags/angular';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

TestBed.initTestEnvironment(ServerTestingModule, platformServerTesting());
for (const isFaked of [false, true]) {
  TestBed.configureTestingModule({ providers: [provideFlags(() => options)] });
  if (isFaked) TestBed.overrideProvider(FlagClient, { useValue: fake });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  console.log(await TestBed.inject(FlagClient).isOn('dark'));
  TestBed.resetTestingModule();
}

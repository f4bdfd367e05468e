import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { FlagClient, Visitor } from 'acme-flags';
import { FlagsModule } from 'acme-flags/nest';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

@Controller()
class Home {
  constructor(
    private readonly flags: FlagClient,
    private readonly visitor: Visitor,
  ) {}

  @Get()
  async show(): Promise<string> {
    return `${this.visitor.name} ${await this.flags.isOn('beta')}`;
  }
}

@Module({
  imports: [FlagsModule.forRootAsync({ useFactory: async () => options })],
  controllers: [Home],
})
class AppModule {}

const builder = () => Test.createTestingModule({ imports: [AppModule] });
for (const one of [builder(), builder().overrideProvider(FlagClient).useValue(fake)]) {
  const app = (await one.compile()).createNestApplication({ logger: false });
  await app.listen(0, '127.0.0.1');
  console.log(await (await fetch(await app.getUrl(), { headers: { 'x-user': 'ann' } })).text());
  await app.close();
}

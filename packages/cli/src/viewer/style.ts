export const STYLE = `
* { box-sizing: border-box }
body { display: flex; height: 100vh; margin: 0; font: 14px/1.4 system-ui, sans-serif; color: #0f172a; background: #fff }
main { position: relative; display: flex; flex: 1; flex-direction: column; min-width: 0 }
#canvas { flex: 1; min-height: 0; cursor: grab; touch-action: none; user-select: none }
#canvas > svg { display: block; width: 100%; height: 100% }
.box { cursor: pointer }
.focused .box:not(.lit) { opacity: .3 }
.focused .edge:not(.lit) { opacity: .12 }
.box.lit :is(path, polygon) { stroke-width: 2 }
.box.chosen :is(path, polygon) { fill: #fef08a }
#lines { pointer-events: none }
#lines > path { fill: none; stroke-width: 2; vector-effect: non-scaling-stroke }
nav { position: absolute; top: 10px; left: 10px }
nav button { min-width: 32px; height: 32px; border: 1px solid #94a3b8; border-radius: 6px; background: #fff; font: inherit; cursor: pointer }
footer { display: flex; flex-wrap: wrap; gap: 6px; padding: 8px 10px; border-top: 1px solid #e2e8f0; font-size: 12px }
footer span { padding: 1px 7px; border: 1px solid #475569; border-radius: 5px }
aside { display: flex; flex-direction: column; width: min(340px, 40vw); border-left: 1px solid #cbd5e1 }
input { margin: 10px; padding: 7px 9px; border: 1px solid #94a3b8; border-radius: 6px; font: inherit }
#panel { padding: 0 10px 10px; overflow: auto; overflow-wrap: anywhere }
h1 { margin: 4px 6px; font-size: 17px }
h2 { margin: 14px 6px 4px; font-size: 13px; color: #475569 }
p { margin: 4px 6px; color: #475569 }
#panel button { display: block; width: 100%; padding: 4px 6px; border: 0; border-radius: 5px; background: none; font: inherit; text-align: left; white-space: pre-wrap; cursor: pointer }
#panel button:hover { background: #f1f5f9 }
#panel small { display: block; color: #64748b }
#panel .problem { color: #b91c1c }
`;

-- The report's style sheet. Verdicts differ in their signs and words as well as in colour.
return [[
:root { color-scheme: light; --rule: #d5d9df; --faint: #566070; --shade: #f4f5f7 }
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 62rem; padding: 1rem 1rem 4rem; color: #1b1f27; background: white;
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; -webkit-text-size-adjust: 100% }
h1, h2, h3 { line-height: 1.25 }
h1 { font-size: 1.8rem; margin-bottom: .5rem }
h2 { font-size: 1.4rem; margin: 2rem 0 .5rem }
h3 { font-size: 1.15rem; margin: 0 0 .25rem }
p { margin: .5rem 0 }
a { color: #0b57b0 }
section.part { margin-top: 3rem; border-top: 3px solid }
article { margin-top: 2rem; padding-top: 1rem; border-top: 1px solid var(--rule) }
figure { margin: 1.5rem 0 }
figcaption { font-weight: 600; margin-bottom: .4rem }
img { display: block; max-width: 100%; height: auto }
.links, .note { color: var(--faint); font-size: .875rem; font-weight: 400 }
.links { display: inline-block }
figcaption .links { margin-left: .3rem }
.links a { margin-right: .4rem }

.scroll { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .6rem; text-align: left; border-bottom: 1px solid var(--rule) }
.scroll table { font-size: .875rem; white-space: pre; overflow-wrap: normal }
thead th { border-bottom: 2px solid var(--faint); vertical-align: bottom }
.number { text-align: right }
.published { background: #fdf6e0 }

.reproduced { --ink: #0f6334; --wash: #dcf3e4; --sign: "✓ " }
.holds-in-kind { --ink: #174f9b; --wash: #e0ebfb; --sign: "≈ " }
.does-not-hold { --ink: #a5230f; --wash: #fde4df; --sign: "✗ " }
.cannot-be-checked { --ink: #565c66; --wash: #eaecef; --sign: "? " }
.verdict { display: inline-block; padding: 0 .5rem; border-radius: .7rem; color: var(--ink);
  background: var(--wash); font-size: .85rem; font-weight: 600; white-space: nowrap }
.verdict::before { content: var(--sign) }

#scorecard table { width: 100% }
#scorecard thead th { color: var(--ink); font-size: .85rem; overflow-wrap: normal }
#scorecard tbody th { font-weight: 400; width: 55%; padding: .5rem .6rem .5rem 0 }
#scorecard tfoot { font-weight: 700 }
#scorecard tfoot th { padding-left: 0 }
#scorecard td { color: var(--ink); font-weight: 600; overflow-wrap: normal }
.bar { display: flex; gap: 2px; height: .45rem; margin-top: .3rem }
.bar span { background: var(--ink) }
dl.facts { display: grid; grid-template-columns: max-content 1fr; gap: .25rem .8rem; font-size: .9rem }
dt { color: var(--faint) }
dd { margin: 0 }
nav li { margin: .2rem 0 }

.claim { margin: .6rem 0; padding: .4rem .8rem; border-left: 4px solid var(--ink); background: var(--shade) }
.claim p { margin: .15rem 0 }
.claim dl { display: grid; grid-template: auto auto / 1fr 1fr; grid-auto-flow: column; column-gap: 1rem;
  margin: .3rem 0; max-width: 44rem }
.claim dt { font-size: .75rem; text-transform: uppercase }

@media (max-width: 34rem) {
  body { font-size: 15px; padding: .5rem .75rem 3rem }
  h1 { font-size: 1.5rem }
  #scorecard dl { display: block }
  #scorecard dd { margin: .1rem 0 .5rem }
  nav ul { padding-left: 1.1rem }
  #scorecard th, #scorecard td { padding-inline: .2rem }
  #scorecard thead th { font-size: .65rem }
}
@media print { figure, .claim { break-inside: avoid } .links { display: none } }
]]

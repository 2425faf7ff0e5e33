@import org.sonoteca.server.readiness.Readiness
@param Readiness readiness
@param int most
@for(var section : readiness.sections())
  <h2>${section.target().label()}</h2>
  <p>${section.summary()} <small>${section.target().caveat()}</small></p>
  @for(var finding : section.findings())
    <details>
      <summary><b class="${finding.cause().weight().word()}">${finding.cause().weight().word()}</b> ${finding.problem()}: <em>${finding.mend()}</em>.</summary>
      @template.parts.assessed(records = finding.records(), most = most)
    </details>
  @endfor
  @for(var tier : section.tiers().entrySet())
    <details>
      <summary><b>Tiers</b> ${tier.getKey()}: ${Readiness.counted(tier.getValue().size())}</summary>
      @template.parts.assessed(records = tier.getValue(), most = most)
    </details>
  @endfor
@endfor
@if(!readiness.defaults().isEmpty())
  <h2>Settings still at their defaults</h2>
  <table>
    @for(var setting : readiness.defaults())
      <tr><th scope="row">${setting.key()}</th><td>${setting.meaning()}</td></tr>
    @endfor
  </table>
@endif

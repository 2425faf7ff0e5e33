@import org.sonoteca.server.readiness.AggregatorReadiness
@param AggregatorReadiness readiness
@param int most
@if(!readiness.review().setAside().isEmpty() || !readiness.review().suspects().isEmpty())
  <h2>Access</h2>
  @for(var entry : readiness.review().setAside())
    <p><b class="refused">set aside</b> ${entry.toString()}</p>
  @endfor
  @if(!readiness.review().suspects().isEmpty())
    <p>${AggregatorReadiness.counted(readiness.review().suspects().size())} in public may be restricted. Look at each, and ${AggregatorReadiness.SUSPECT_MEND}.</p>
  @endif
  @for(var group : readiness.review().byReason().stream().limit(most).toList())
    <details>
      <summary><b class="warning">warning</b> ${AggregatorReadiness.counted(group.getValue().size())} with <q dir="auto">${group.getKey()}</q></summary>
      <table>
        <tr><th>Code</th><th>Title</th></tr>
        @for(var suspect : group.getValue().stream().limit(most).toList())
          <tr><td><a href="${readiness.base() + "/desk/records/" + suspect.id()}">${suspect.code()}</a></td><td dir="auto">${suspect.title()}</td></tr>
        @endfor
      </table>
    </details>
  @endfor
@endif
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
      <summary><b>Tiers</b> ${tier.getKey()}: ${AggregatorReadiness.counted(tier.getValue().size())}</summary>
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

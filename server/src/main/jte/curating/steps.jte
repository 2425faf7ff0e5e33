@import org.sonoteca.catalogue.Description
@import org.sonoteca.catalogue.published.Entity
@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.repository.ledger.EditHistory.Step> steps
@param boolean linked = true
@for(var step : steps)
  !{boolean isTerm = Entity.isEntity(step.id()); boolean isNew = step.before().equals(Description.EMPTY); boolean isGone = step.after().equals(Description.EMPTY);}
  <details class="step" open="${steps.size() < 4 || (!isNew && !isGone)}">
    <summary><span class="kind">${site.say(isNew ? "outcome.added" : isGone ? "outcome.deleted" : "outcome.updated")}</span>
      <bdi>${isTerm ? step.shown().texts(org.sonoteca.vocabularies.Fields.LABEL).stream().findFirst().orElse(step.id()) : step.shown().title().text()}</bdi> <small><bdi>${step.shown().code()}</bdi></small></summary>
    @template.curating.differences(site = site, step = step)
    @if(linked && !(isTerm && isGone))
      <p><a href="${site.url((isTerm ? "/desk/terms/" : "/desk/records/") + step.id())}">${site.say("desk.open")}</a></p>
    @endif
  </details>
@endfor

@param org.sonoteca.server.view.PageContext site
@param String kind
@param org.sonoteca.server.desk.authorities.MatchRoutes.Round round
@template.desk.frame(site = site, title = site.say("matches.title") + ": " + site.say("kind." + kind), content = @`
  <p class="notice">${site.say("matches.summary", round.asked(), round.applied().size(), round.open().size())}</p>
  <ul class="applied">
    @for(var found : round.applied())
      <li><a href="${site.url("/desk/terms/" + found.id())}" dir="auto">${found.name()}</a>: <a href="${found.candidates().get(0).uri()}" rel="noreferrer">${found.candidates().get(0).uri()}</a> <small dir="auto">${found.candidates().get(0).description()}</small></li>
    @endfor
  </ul>
  <form class="plain review" method="post" action="${site.url("/desk/matches")}">
    @template.desk.token(site = site)
    <input type="hidden" name="kind" value="${kind}">
    <input type="hidden" name="service" value="${round.service()}">
    <input type="hidden" name="type" value="${round.type()}">
    <input type="hidden" name="after" value="${round.last()}">
    @for(var question : round.open())
      <fieldset>
        <legend><a href="${site.base().page(question.id())}" target="_blank" dir="auto">${question.name()}</a></legend>
        @for(var candidate : question.candidates())
          <label class="tick"><input type="radio" name="${question.id()}" value="${candidate.uri()}"> <span><a href="${candidate.uri()}" target="_blank" rel="noreferrer" dir="auto">${candidate.name()}</a> <small dir="auto">${candidate.description()}</small></span></label>
        @endfor
        <label class="tick"><input type="radio" name="${question.id()}" value="none ${String.join(" ", question.candidates().stream().map(one -> one.uri()).toList())}"> ${site.say("matches.none")}</label>
        <label class="tick"><input type="radio" name="${question.id()}" value="" checked> ${site.say("matches.later")}</label>
      </fieldset>
    @endfor
    <p>@if(!round.last().isEmpty())<button>${site.say("matches.next")}</button> @endif<button name="done" value="true" class="${round.last().isEmpty() ? null : "quiet"}">${site.say("desk.save")}</button></p>
  </form>
`)

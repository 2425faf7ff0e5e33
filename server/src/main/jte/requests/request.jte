@import org.sonoteca.repository.requests.AccessRequest
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.requests.RequestQueueRoutes.Line line
@param String link
@param boolean mails
@param java.time.LocalDate lastDay
@param java.util.List<org.sonoteca.server.view.RecordView.Row> contacts
!{var request = line.request(); String path = "/desk/requests/" + request.number();}
@template.desk.frame(site = site, title = site.say("requests.one", request.number()), content = @`
  @if(!link.isEmpty())
    <p class="notice done" role="status">${site.say(mails ? "requests.link-mailed" : "requests.link-fresh")} <code class="secret">${link}</code></p>
  @endif
  <dl>
    <dt>${site.say("requests.state")}</dt>
    <dd><span class="badge" data-state="${line.state()}">${site.say(line.state())}</span></dd>
    <dt>${site.say("requests.asked")}</dt>
    <dd><a href="${site.url("/desk/records/" + line.asked().id())}" dir="auto">${line.asked().description().title().text()}</a> <small dir="ltr">${site.language().time(request.madeAt())}</small></dd>
    <dt>${site.say("history.who")}</dt>
    @if(request.isErased())
      <dd>${site.say("requests.erased")}</dd>
    @else
      <dd><bdi>${request.applicant().name()}</bdi> · <bdi>${request.applicant().email()}</bdi></dd>
      <dt>${site.say("request.purpose")}</dt>
      <dd><bdi>${request.applicant().purpose()}</bdi></dd>
    @endif
    <dt>${site.say("requests.accepted")}</dt>
    <dd><small><bdi>${request.conditions()}</bdi></small></dd>
    @for(var decision : request.decision().stream().toList())
      <dt>${site.say("requests.decided")}</dt>
      <dd><bdi>${decision.account()}</bdi> <small dir="ltr">${site.language().time(decision.at())}</small></dd>
      @if(decision.permit().isPresent())
        <dt>${site.say("requests.record")}</dt>
        <dd><a href="${site.url("/desk/records/" + line.granted().id())}" dir="auto">${line.granted().description().title().text()}</a> <small>${site.say("access.until", site.language().day(decision.permit().get().lastDay()))}</small></dd>
      @endif
      @if(!decision.answer().isEmpty())<dt>${site.say("requests.answer")}</dt><dd><bdi>${decision.answer()}</bdi></dd>@endif
    @endfor
  </dl>
  @if(!request.isErased())
    <h2>${site.say("requests.decision")}</h2>
    @template.parts.rows(rows = contacts)
    <form class="plain decision" method="post" action="${site.url(path)}">
      @template.desk.token(site = site)
      <label class="across">${site.say("requests.consulted")}<textarea name="consulted" rows="2" dir="auto">${request.consulted()}</textarea><small>${site.say("requests.consulted-hint")}</small></label>
      <p><button class="quiet">${site.say("requests.save-note")}</button></p>
      @if(request.state() == AccessRequest.State.WAITING)
        @template.desk.box(label = site.say("requests.record"), name = "code", value = line.asked().description().code(), suggest = site.url("/desk/suggest"), list = "record", hint = site.say("requests.record-hint"))
        @template.desk.box(label = site.say("people.expires"), name = "until", value = lastDay.toString(), type = "date")
        <label class="across">${site.say("requests.answer")}<textarea name="answer" rows="2" dir="auto"></textarea><small>${site.say(mails ? "requests.answer-mailed" : "requests.answer-kept")}</small></label>
        <label class="tick across"><input type="checkbox" name="closed"> ${site.say("requests.closed-too")}</label>
        <p class="formats"><button name="grant">${site.say("requests.grant")}</button> <button class="quiet" name="decline">${site.say("requests.decline")}</button></p>
      @endif
    </form>
    @if(request.state() == AccessRequest.State.GRANTED && !line.hasEnded())
      <div class="formats">
        @template.desk.button(site = site, path = path + "/link", label = site.say("requests.new-link"))
        @template.desk.button(site = site, path = path + "/revoke", label = site.say("account.revoke"))
      </div>
    @endif
    <details class="share">
      <summary>${site.say("requests.erase")}</summary>
      <p>${site.say("requests.erase-hint")}</p>
      @template.desk.button(site = site, path = path + "/erase", label = site.say("requests.erase"))
    </details>
  @endif
`)

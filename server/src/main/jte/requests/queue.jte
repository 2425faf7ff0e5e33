@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.desk.requests.RequestQueueRoutes.Line> lines
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("requests.title"), content = @`
  <ul class="lines requests">
    @for(var line : lines)
      <li>
        <span>
          <a href="${site.url("/desk/requests/" + line.request().number())}" dir="auto">${line.granted().description().title().text()}</a><br>
          <small><bdi>${line.request().isErased() ? site.say("requests.erased") : line.request().applicant().name()}</bdi> · <bdi dir="ltr">${site.language().time(line.request().madeAt())}</bdi></small>
        </span>
        <span class="badge" data-state="${line.state()}">${site.say(line.state())}</span>
      </li>
    @else
      <li>${site.say("requests.none")}</li>
    @endfor
  </ul>
  @template.parts.paging(site = site, paging = paging)
  @if(site.may(org.sonoteca.server.security.Right.ADMINISTER))
    <p><a href="${site.url("/desk/settings/pages?name=conditions")}">${site.say("requests.edit-conditions")}</a></p>
  @endif
`)

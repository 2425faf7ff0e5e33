@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.readiness.AggregatorReadiness readiness
@template.desk.frame(site = site, title = site.say("readiness.title"), content = @`
  <p><a href="${site.url("/desk/readiness?csv")}">${site.say("search.sheet")}</a></p>
  <div class="findings" lang="en" dir="ltr">@template.parts.findings(readiness = readiness, most = 50)</div>
`)

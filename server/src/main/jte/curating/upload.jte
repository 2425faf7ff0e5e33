@param org.sonoteca.server.view.PageContext site
@template.desk.frame(site = site, title = site.say("import.title"), content = @`
  @template.desk.upload(site = site, path = "/desk/imports", label = site.say("import.file"))
  <p class="formats"><a href="${site.url("/desk/harvests")}">${site.say("harvests.title")}</a> <a href="${site.url("/desk/readiness")}">${site.say("readiness.title")}</a></p>
`)

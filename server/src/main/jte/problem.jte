@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.http.HttpProblemException problem
@template.parts.layout(site = site, title = problem.title(site.language()), content = @`
  <header class="title">
    <p class="eyebrow"><span class="kind">${problem.status()}</span></p>
    <h1>${problem.title(site.language())}</h1>
  </header>
  <p class="lead">${problem.explanation(site.language())}</p>
  @template.desk.errors(errors = site.word(problem.details()))
  <p><a href="${site.url("/")}">${site.say("problem.home")}</a></p>
`)

@import org.sonoteca.server.pages.Site
@import org.sonoteca.server.web.Problem
@param Site site
@param Problem problem
@template.parts.layout(site = site, title = problem.title(), content = @`
  <header class="title">
    <p class="eyebrow"><span class="kind">${problem.status()}</span></p>
    <h1>${problem.title()}</h1>
  </header>
  <p class="lead">${problem.getMessage()}</p>
  <p><a href="${site.url("/")}">Go to the holdings</a></p>
`)

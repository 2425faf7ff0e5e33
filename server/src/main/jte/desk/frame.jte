@import gg.jte.Content
@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param String title
@param String state = ""
@param boolean titled = true
@param boolean wide = false
@param Content head = null
@param Content content
@template.parts.layout(site = site, title = title, state = state, wide = wide, indexed = false, head = @`
  <link rel="stylesheet" href="${site.url("/assets/player.css")}">
  <link rel="stylesheet" href="${site.url("/assets/desk.css")}">
  <script type="module" src="${site.url("/assets/desk.js")}"></script>
  @if(head != null)${head}@endif
`, content = @`
  @if(site.may(Right.READ))
    <nav class="tools" aria-label="${site.say("desk.title")}">
      <a href="${site.url("/desk/find")}">${site.say("nav.holdings")}</a>
      @if(site.may(Right.CURATE))
        <a href="${site.url("/desk/imports")}">${site.say("import.title")}</a>
        <a href="${site.url("/desk/files")}">${site.say("desk.files")}</a>
        <a href="${site.url("/desk/terms/subject")}">${site.say("terms.title")}</a>
        <a href="${site.url("/desk/requests")}">${site.say("requests.title")}</a>
        <a href="${site.url("/desk/usage")}">${site.say("usage.title")}</a>
        <a href="${site.url("/desk/history")}">${site.say("history.title")}</a>
      @endif
      @if(site.may(Right.ADMINISTER))
        <a href="${site.url("/desk/settings")}">${site.say("settings.title")}</a>
      @endif
      @if(site.may(Right.OWN))
        <a class="own" href="${site.url("/desk/account")}"><bdi>${site.person().get().account().signature()}</bdi></a>
        @template.desk.button(site = site, path = "/desk/sign-out", label = site.say("sign-in.out"))
      @else
        <a class="own" href="${site.url("/desk/sign-in")}">${site.say("sign-in.title")}</a>
        @if(site.person().get().account().name().isEmpty())
          @template.desk.button(site = site, path = "/desk/sign-out", label = site.say("sign-in.out"))
        @endif
      @endif
    </nav>
  @endif
  @if(site.hasSaved())
    <div class="notice done formats">
      <span role="status">${site.say("desk.saved")}</span>
      @if(site.may(Right.CURATE) && site.savedEdit().isPresent())
        @template.desk.button(site = site, path = "/desk/history/" + site.savedEdit().get() + "/undo", label = site.say("history.undo"))
      @endif
    </div>
  @endif
  @if(titled)
    <header class="title"><h1><bdi>${title}</bdi></h1></header>
  @endif
  ${content}
`)

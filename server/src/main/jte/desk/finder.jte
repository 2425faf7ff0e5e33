@param org.sonoteca.server.view.PageContext site
@param String words = ""
<form class="box" action="${site.url("/desk/find")}">
  <span class="field"><input type="search" name="q" value="${words}" placeholder="${site.say("desk.find-hint")}" aria-label="${site.say("desk.find")}"></span>
  <button>${site.say("desk.find")}</button>
</form>
@if(site.may(org.sonoteca.server.security.Right.CONTRIBUTE))
  <p><a href="${site.url("/desk/new")}">${site.say("desk.new")}</a></p>
@endif

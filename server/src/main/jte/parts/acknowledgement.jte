@param org.sonoteca.server.view.PageContext site
<dialog class="acknowledgement" aria-label="${site.say("player.before")}">
  <form method="dialog">
    <p dir="auto"></p>
    <p class="formats"><button value="yes">${site.say("player.acknowledge")}</button> <button class="quiet" value="no">${site.say("desk.cancel")}</button></p>
  </form>
</dialog>

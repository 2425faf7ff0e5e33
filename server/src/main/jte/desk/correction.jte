@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param int revision
<form class="plain correction" method="post" data-label="${site.say("files.correct")}" hidden>
  @template.desk.token(site = site)
  <input type="hidden" name="revision" value="${revision}">
  <input type="hidden" name="line">
  <label>${Fields.START.label(site.language().code())}<input name="start" required dir="ltr" autocomplete="off"></label>
  <label>${Fields.END.label(site.language().code())}<input name="end" required dir="ltr" autocomplete="off"></label>
  <label>${site.say("files.line")}<textarea name="text" rows="2" dir="auto"></textarea></label>
  <p class="formats"><button>${site.say("desk.save")}</button> <small>${site.say("files.unchanged")}</small></p>
</form>
<script type="module" src="${site.url("/assets/corrections.js")}"></script>

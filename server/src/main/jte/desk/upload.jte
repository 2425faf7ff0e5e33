@param org.sonoteca.server.view.PageContext site
@param String path
@param String label
@param boolean several = false
<div class="upload" data-to="${site.url(path)}" data-token="${site.formToken()}" data-working="${site.say("upload.working")}" data-failed="${site.say("upload.failed")}">
  <label>${label}<input type="file" multiple="${several}"></label>
  <progress aria-label="${label}" hidden></progress>
  <p role="status"></p>
  <noscript>${site.say("upload.script")}</noscript>
</div>

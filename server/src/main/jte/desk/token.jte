@param org.sonoteca.server.pages.Site site
<input type="hidden" name="_csrf" value="${site.formToken()}">

@param org.sonoteca.server.view.PageContext site
<input type="hidden" name="_csrf" value="${site.formToken()}">
<input type="hidden" name="_page" value="${site.address()}">

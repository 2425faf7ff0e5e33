@param org.sonoteca.server.site.search.SearchUrlParameters address
@for(var parameter : address.parameters())
  <input type="hidden" name="${parameter.getKey()}" value="${parameter.getValue()}">
@endfor

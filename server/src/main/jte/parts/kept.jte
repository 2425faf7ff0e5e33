@param org.sonoteca.server.searching.Address address
@for(var parameter : address.parameters())
  <input type="hidden" name="${parameter.getKey()}" value="${parameter.getValue()}">
@endfor

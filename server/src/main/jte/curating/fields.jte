@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.vocabularies.Field> fields

@param String chosen = ""
@for(String block : fields.stream().map(field -> field.blockLabel(site.language().code())).distinct().toList())
  <optgroup label="${block}">@for(var field : fields)@if(field.blockLabel(site.language().code()).equals(block))<option value="${field.name()}" selected="${field.name().equals(chosen)}">${field.label(site.language().code())}</option>@endif@endfor</optgroup>
@endfor

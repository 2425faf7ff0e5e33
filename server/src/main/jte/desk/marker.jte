@import org.sonoteca.repository.editing.MarkerEditor
@param org.sonoteca.server.view.PageContext site
@param String path
@param int file
@param org.sonoteca.catalogue.Description marker = org.sonoteca.catalogue.Description.EMPTY
@param int revision = 0
<form class="plain marker" method="post" action="${site.url(path)}">
  @template.desk.token(site = site)
  <input type="hidden" name="revision" value="${revision}">
  <input type="hidden" name="file" value="${file}">
  @for(var field : MarkerEditor.FIELDS)
    <label>${field.label(site.language().code())}
      @if(field.name().equals("description"))
        <textarea name="description" rows="1" dir="auto">${marker.first(field).map(value -> value.text()).orElse("")}</textarea>
      @else
        <input name="${field.name()}" value="${marker.first(field).map(value -> value.text()).orElse("")}" required="${!field.name().equals("end")}" placeholder="${field.name().equals("title") ? null : "0:00"}" dir="auto" autocomplete="off">
      @endif
    </label>
  @endfor
  @if(revision == 0 && site.may(org.sonoteca.server.security.Right.CURATE))
    <label class="tick across"><input type="checkbox" name="close"> ${site.say("marker.close")}</label>
  @endif
  <p class="formats">
    <button>${site.say("desk.save")}</button>
    @if(revision > 0)
      <button class="quiet" name="delete" formnovalidate>${site.say("desk.delete")}</button>
    @endif
  </p>
</form>

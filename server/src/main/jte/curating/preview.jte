@import org.sonoteca.catalogue.access.AccessBadge
@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.editing.ChangeSet.Preview preview
!{
  var record = preview.record();
  String language = site.language().code();
  var unshown = record.values().keySet().stream().filter(field -> !field.isPublic() && !org.sonoteca.catalogue.access.Access.FIELDS.contains(field) && !field.equals(Fields.MEDIA)).map(field -> field.label(language)).toList();
}
<article class="preview">
  <p class="eyebrow"><span class="kind">${site.say("level." + record.level().word())}</span> <bdi>${record.code()}</bdi> @template.parts.badge(site = site, access = preview.access())</p>
  <h3><bdi>${record.title().text()}</bdi></h3>
  @if(preview.access() == AccessBadge.CLOSED || preview.access() == AccessBadge.WITHHELD)<p><small>${site.say("outcome.staff-only")}</small></p>@endif
  <dl>
    @for(var field : record.only(one -> one.isPublic() && !java.util.Set.of(Fields.CODE, Fields.LEVEL, Fields.TITLE).contains(one)).values().entrySet())
      <dt>${field.getKey().label(language)}</dt>
      @for(var value : field.getValue())<dd><bdi>${value.text()}</bdi> <small>${org.sonoteca.server.desk.records.ValueFeedback.of(field.getKey(), value, site.language())}</small></dd>@endfor
    @endfor
  </dl>
  @if(!unshown.isEmpty())<p><small>${site.say("outcome.private")} <bdi>${String.join(", ", unshown)}</bdi></small></p>@endif
</article>

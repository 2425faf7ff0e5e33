@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.view.RecordListItem> related
<section class="related-records">
  <h2>${site.say("record.related")}</h2>
  @template.parts.entries(site = site, entries = related)
</section>

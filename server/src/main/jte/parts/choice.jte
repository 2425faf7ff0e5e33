@import java.util.List
@import org.sonoteca.vocabularies.Scheme
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.search.SearchUrlParameters address
@param String facet
@param List<String> values
<p>
  <label for="${facet}">${site.say("facet." + facet)}</label>
  <select id="${facet}" name="${facet}">
    <option value="">${site.say("search.any")}</option>
    @for(String value : values)
      <option value="${value}" selected="${address.has(facet, value)}">${facet.equals("type") ? site.language().label(Scheme.DCMI_TYPE.term(value)) : site.say(facet + "." + value)}</option>
    @endfor
  </select>
</p>

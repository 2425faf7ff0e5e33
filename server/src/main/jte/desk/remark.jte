@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.mappings.input.Diagnostic remark
<%-- A remark about a choice has the command's flag as its place. --%>
@if(!remark.origin().file().startsWith("--"))<small><bdi>${remark.origin().file().replaceFirst(".*!/", "")}</bdi>@if(remark.origin().line() > 0), ${site.say("outcome.row", String.valueOf(remark.origin().line()))}@endif</small>@endif
@if(!remark.column().isEmpty())<b><bdi>${org.sonoteca.vocabularies.Fields.importable(remark.column()).filter(field -> remark.origin().line() == 0 || !site.language().code().equals("en")).map(field -> field.label(site.language().code())).orElse(remark.column())}</bdi></b>@endif
${site.language().messages().text(remark.remark().message())} <small><code>[${remark.remark().code()}]</code></small>

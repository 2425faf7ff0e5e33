@import org.sonoteca.mappings.input.Diagnostic
@import org.sonoteca.repository.editing.ChangeSet.RemarkKind
@param org.sonoteca.server.view.PageContext site
@param java.util.List<Diagnostic> remarks
@param java.util.Map<RemarkKind, Integer> totals = java.util.Map.of()
!{var groups = remarks.stream().collect(java.util.stream.Collectors.groupingBy(RemarkKind::of, java.util.LinkedHashMap::new, java.util.stream.Collectors.toList()));}
@if(!remarks.isEmpty())
  <h2>${site.say("form.remarks")}</h2>
  <ul class="remarks">
    @for(var group : groups.entrySet())
      !{Diagnostic first = group.getValue().get(0); int total = totals.getOrDefault(group.getKey(), group.getValue().size());}
      <li class="${first.remark().isError() ? "error" : null}">
        @template.desk.remark(site = site, remark = first)
        @if(total > 1)
          <details>
            <summary>${site.say("outcome.more", total - 1)}</summary>
            @for(Diagnostic other : group.getValue().subList(1, group.getValue().size()))<p>@template.desk.remark(site = site, remark = other)</p>@endfor
          </details>
        @endif
      </li>
    @endfor
  </ul>
@endif

@param String label
@param String name
@param String value = ""
@param String type = "text"
@param String complete = "off"
@param boolean required = false
@param String suggest = null
@param String list = null
@param String hint = ""
<label>${label}<span class="field"><input type="${type}" name="${name}" value="${value}" autocomplete="${complete}" required="${required}" dir="${type.equals("text") ? "auto" : null}" data-suggest="${suggest}" data-list="${list}" data-label="${suggest == null ? null : label}"></span>@if(!hint.isEmpty())<small>${hint}</small>@endif</label>

@param java.util.List<String> errors
@if(!errors.isEmpty())
  <ul class="errors" role="list">
    @for(String error : errors)
      <li dir="auto">${error}</li>
    @endfor
  </ul>
@endif

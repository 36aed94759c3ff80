## My tricks

discover-keep-name = Navn på trikset
discover-keep = Lagre det
discover-keep-unnamed = Triks { $number }
discover-kept = Lagret! Det ligger i { nav-discover }, under { discover-tab-mine }.
mine-not-saved = Det er ikke lagret. Ta vare på lenken, som åpner det på alle enheter.
mine-embedded = Denne siden kan glemme trikset ditt. Ta vare på lenken, som åpner det på alle enheter.
mine-link = Lenken til trikset ditt
discover-see-mine = Se mine triks
discover-mine-none = Ingenting her ennå. Lag et triks i { nav-build }, og trykk på { headline-keep }.
discover-mine-damaged = Dette trikset er skadet og kan ikke åpnes.
discover-mine-more = Vis flere
discover-delete = Slett
discover-delete-named = Slett { $name }
discover-deleted = «{ $name }» er slettet.
discover-export-advice = Triksene og stjernene dine finnes bare i denne nettleseren. Safari sletter dem etter 7 dager uten besøk, så eksporter en kopi. På iPhone og iPad har appen på Hjem-skjermen sin egen liste. Importer kopien din der.
mine-embedded-advice = Inne i en annen side kan nettleseren glemme triksene og stjernene dine når den lukkes, så eksporter en kopi.
discover-export = Eksporter til fil
discover-import = Importer en fil
discover-imported =
    { $tricks ->
        [1] Importerte 1 nytt triks.
       *[other] Importerte { $tricks } nye triks.
    }
mine-imported-unsaved =
    { $tricks ->
        [1] 1 nytt triks er åpent her, men det er ikke lagret.
       *[other] { $tricks } nye triks er åpne her, men de er ikke lagret.
    }
mine-unopened = { $names } er skadet og ble utelatt.
mine-quoted = «{ $name }»
mine-more = { $tricks } til
mine-import-partial = Bare en del av filen kunne leses. { $cause }
discover-import-failed = Filen kan ikke brukes. { $cause } Ingenting ble endret.
discover-import-too-large = Den er større enn grensen på { $most } MB.
discover-import-unread = Nettleseren kunne ikke lese den.
mine-damaged = Den lagrede listen din var skadet. Alle triks, stjerner og svar som kunne leses, er beholdt, men noe kan mangle. Den skadde teksten er lagt til side.
mine-damaged-save = Lagre den skadde teksten som fil
mine-damaged-discard = Kast den

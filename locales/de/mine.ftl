## My tricks

discover-keep-name = Sein Name
discover-keep = Speichern
discover-keep-unnamed = Trick { $number }
discover-kept = Gespeichert! Du findest ihn in „{ nav-discover }“ unter „{ discover-tab-mine }“.
mine-not-saved = Er ist nicht gespeichert. Heb seinen Link auf, der öffnet ihn auf jedem Gerät.
mine-embedded = Diese Seite kann deinen Trick vergessen. Heb seinen Link auf, der öffnet ihn auf jedem Gerät.
mine-link = Der Link zu deinem Trick
discover-see-mine = Zu meinen Tricks
discover-mine-none = Hier ist noch nichts. Erfinde in „{ nav-build }“ einen Trick und tippe auf „{ headline-keep }“.
discover-mine-damaged = Dieser Trick ist beschädigt und lässt sich nicht öffnen.
discover-mine-more = Mehr zeigen
discover-delete = Löschen
discover-delete-named = { $name } löschen
discover-deleted = „{ $name }“ ist gelöscht.
discover-export-advice = Deine Tricks und Sterne gibt es nur in diesem Browser. Safari löscht sie nach 7 Tagen ohne Besuch, also exportiere eine Kopie. Auf iPhone und iPad hat die App auf dem Home-Bildschirm eine eigene Liste. Importiere deine Kopie dort.
mine-embedded-advice = Innerhalb einer anderen Seite kann ein Browser deine Tricks und Sterne beim Schließen vergessen, also exportiere eine Kopie.
discover-export = Als Datei exportieren
discover-import = Datei importieren
discover-imported =
    { $tricks ->
        [1] 1 neuer Trick importiert.
       *[other] { $tricks } neue Tricks importiert.
    }
mine-imported-unsaved =
    { $tricks ->
        [1] 1 neuer Trick ist hier geöffnet, aber nicht gespeichert.
       *[other] { $tricks } neue Tricks sind hier geöffnet, aber nicht gespeichert.
    }
mine-unopened =
    { $tricks ->
        [1] { $names } ist beschädigt und wurde ausgelassen.
       *[other] { $names } sind beschädigt und wurden ausgelassen.
    }
mine-quoted = „{ $name }“
mine-more = { $tricks } weitere
mine-import-partial = Nur ein Teil der Datei war lesbar. { $cause }
discover-import-failed = Die Datei lässt sich nicht verwenden. { $cause } Es wurde nichts geändert.
discover-import-too-large = Sie überschreitet die Grenze von { $most } MB.
discover-import-unread = Der Browser konnte sie nicht lesen.
mine-damaged = Deine gespeicherte Liste war beschädigt. Alle noch lesbaren Tricks, Sterne und Ergebnisse bleiben erhalten, aber es kann etwas fehlen. Der beschädigte Text ist beiseitegelegt.
mine-damaged-save = Beschädigten Text als Datei speichern
mine-damaged-discard = Wegwerfen

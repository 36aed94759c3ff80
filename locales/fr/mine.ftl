## My tricks

discover-keep-name = Son nom
discover-keep = L’enregistrer
discover-keep-unnamed = Tour { $number }
discover-kept = Enregistré ! Il est dans Découvrir, sous Mes tours.
mine-not-saved = Il n’est pas enregistré. Garde son lien, qui l’ouvre sur n’importe quel appareil.
mine-embedded = Cette page peut oublier ton tour. Garde son lien, qui l’ouvre sur n’importe quel appareil.
mine-link = Le lien vers ton tour
discover-see-mine = Voir mes tours
discover-mine-none = Rien pour l’instant. Invente un tour dans Créer, et touche Enregistrer.
discover-mine-damaged = Ce tour est endommagé et ne peut pas s’ouvrir.
discover-mine-more = Voir plus
discover-delete = Supprimer
discover-delete-named = Supprimer { $name }
discover-deleted = Le tour « { $name } » est supprimé.
discover-export-advice = Tes tours et tes étoiles ne sont que dans ce navigateur. Safari les efface après 7 jours sans visite : exportes-en une copie. Sur iPhone et iPad, l’appli de l’écran d’accueil a sa propre liste. Importes-y ta copie.
mine-embedded-advice = Dans une autre page, le navigateur peut oublier tes tours et tes étoiles en se fermant : exportes-en une copie.
discover-export = Exporter un fichier
discover-import = Importer un fichier
discover-imported =
    { $tricks ->
        [one] { $tricks } nouveau tour importé.
       *[other] { $tricks } nouveaux tours importés.
    }
mine-imported-unsaved =
    { $tricks ->
        [1] 1 nouveau tour est ouvert ici, mais il n’est pas enregistré.
       *[other] { $tricks } nouveaux tours sont ouverts ici, mais ils ne sont pas enregistrés.
    }
mine-unopened =
    { $tricks ->
        [1] { $names } est endommagé et a été laissé de côté.
       *[other] { $names } sont endommagés et ont été laissés de côté.
    }
mine-quoted = « { $name } »
mine-more = { $tricks } de plus
mine-import-partial = Seule une partie du fichier a pu être lue. { $cause }
discover-import-failed = Ce fichier est inutilisable. { $cause } Rien n’a été modifié.
discover-import-too-large = Il dépasse la limite de { $most } Mo.
discover-import-unread = Le navigateur n’a pas pu le lire.
mine-damaged = Ta liste enregistrée était endommagée. Les tours, étoiles et réponses encore lisibles sont gardés, mais il peut en manquer. Le texte endommagé est mis de côté.
mine-damaged-save = Enregistrer le texte endommagé
mine-damaged-discard = Le jeter

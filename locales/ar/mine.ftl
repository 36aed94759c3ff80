## My tricks

discover-keep-name = اسمها
discover-keep = احفظها
discover-keep-unnamed = الخدعة { $number }
discover-kept = حُفظت! تجدها في «{ nav-discover }»، ضمن «{ discover-tab-mine }».
mine-not-saved = لم تُحفظ. احتفظ برابطها، فهو يفتحها على أي جهاز.
mine-embedded = قد تنسى هذه الصفحة خدعتك. احتفظ برابطها، فهو يفتحها على أي جهاز.
mine-link = رابط خدعتك
discover-see-mine = أرني خدعي
discover-mine-none = لا شيء هنا بعد. ابتكر خدعة في «{ nav-build }»، واضغط «{ headline-keep }».
discover-mine-damaged = هذه الخدعة تالفة، ولا يمكن فتحها.
discover-mine-more = أظهر المزيد
discover-delete = احذف
discover-delete-named = احذف { $name }
discover-deleted = حُذفت «{ $name }».
discover-export-advice = خدعك ونجومك في هذا المتصفح فقط. يمسحها Safari بعد 7 أيام بلا زيارة، فصدّر نسخة منها. في iPhone وiPad، للتطبيق على الشاشة الرئيسية قائمة خاصة به. استورد نسختك هناك.
mine-embedded-advice = داخل صفحة أخرى، قد ينسى المتصفح خدعك ونجومك عند إغلاقه، فصدّر نسخة منها.
discover-export = صدّر إلى ملف
discover-import = استورد ملفًا
discover-imported = الخدع الجديدة المستوردة: { $tricks }.
mine-imported-unsaved =
    { $tricks ->
        [one] فُتحت هنا خدعة جديدة، لكنها لم تُحفظ.
        [two] فُتحت هنا خدعتان جديدتان، لكنهما لم تُحفظا.
        [few] فُتحت هنا { $tricks } خدع جديدة، لكنها لم تُحفظ.
       *[other] فُتحت هنا { $tricks } خدعة جديدة، لكنها لم تُحفظ.
    }
mine-unopened =
    { $tricks ->
        [one] استُبعدت { $names } لأنها تالفة.
        [two] استُبعدت { $names } لأنهما تالفتان.
       *[other] استُبعدت { $names } لأنها تالفة.
    }
mine-quoted = «{ $name }»
mine-more = { $tricks } غيرها
mine-import-partial = أمكنت قراءة جزء من الملف فقط. { $cause }
discover-import-failed = لا يمكن استخدام الملف. { $cause } لم يتغيّر شيء.
discover-import-too-large = حجمه يتجاوز الحد، وهو { $most } ميغابايت.
discover-import-unread = لم يستطع المتصفح قراءته.
mine-damaged = كانت قائمتك المحفوظة تالفة. احتفظنا بكل ما أمكنت قراءته من خدع ونجوم وأجوبة، لكن قد ينقص بعضها. وضعنا النص التالف جانبًا.
mine-damaged-save = احفظ النص التالف في ملف
mine-damaged-discard = تخلّص منه

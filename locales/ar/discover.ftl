## Discover's tabs. Six of them share one line of a phone.

discover-tabs = طرق الاكتشاف
discover-tab-challenges = تحديات
discover-tab-table = حركات
discover-tab-examples = أمثلة
discover-tab-answer = بحث
discover-tab-more = المزيد
discover-tab-growth = أعداد أطول
discover-tab-repeat = مرة بعد مرة
discover-tab-subgroup = زمر جزئية

## Subgroups, which are only shown with Symbols on

discover-subgroups = في كل زمرة جزئية خدعة
discover-subgroups-need-symbols = هذه الصفحة مكتوبة برموز نظرية الزمر.
discover-show-symbols = أظهر الرموز
discover-pick-subgroup = 1. اختر زمرة جزئية <m>H</m>
discover-pick-character = 2. اختر الإشارات: دالة مميِّزة <m>χ</m>
discover-pick-element = 3. اختر حركة <m>h</m>
discover-subgroup-rule = العنصر <m>g</m> هو <m>h − χ(h)</m>. و<m>f</m> يجمع كل عناصر <m>H</m> بإشاراتها، فيتلاشى ذلك.
discover-subgroup-trivial = هذه الزمرة الجزئية لا تحرّك شيئًا. اختر أكبر منها.
discover-subgroup-name =
    { $kind ->
        [trivial] بلا حركة
        [swap] تبديل واحد
        [double-swap] تبديل مزدوج
        [three] تدويرات ثلاثية
        [four] تدويرات رباعية
        [two-swaps] تبديلان
        [klein] زمرة كلاين الرباعية
        [triangle] مثلث كامل
        [square] مربع كامل
        [even] التباديل الزوجية
       *[all] كل التباديل
    }

## Finding a trick by its answer

discover-answer = اختر الجواب، وخذ خدعة
discover-answer-field = الجواب الذي تريده
discover-answer-prompt = جرّب سنة ميلادك.
discover-surprise = فاجئني
discover-found-trips = رحلات ذهاب وعودة
discover-found-short = خدعة قصيرة بخطوة أخيرة
discover-found-others = خدع ليست رحلات
discover-found-hard = بشرط أصعب، لقرّاء البحث
discover-needs-last-step = يحتاج هذا الجواب إلى خطوة أخيرة. فمن دونها يكون كل جواب مضاعفًا للعدد 9: الحمل يحوّل 10 في منزلة إلى 1 في المنزلة التالية.
discover-answer-zero = من دون خطوة أخيرة، لا تدهش أحدًا خدعةٌ تعطي 0.
discover-answer-too-large = هذا يتجاوز الحد، وهو { $most }.
discover-neighbours = هذه لا تحتاج إلى خطوة أخيرة:
discover-browse = كل أجوبة الخدع البسيطة
discover-smaller = أصغر
discover-larger = أكبر

## Examples

discover-examples-first = رحلات ذهاب وعودة للبداية
discover-examples-patterns = خدع لها نمط
discover-examples-others = المزيد من البحث
discover-examples-credit = الخدع من بحث Håkon Kolderup بعنوان {"\u2066"}“A symmetry approach to number tricks”, arXiv 2509.04487{"\u2069"}.
discover-example =
    { $example ->
       *[reverse] خدعة 1089
        [swap-first] تبديل الرقمين الأيسرين
        [swap-last] تبديل الرقمين الأيمنين
        [add-first] الجمع أولًا
        [turn] خدعة التدوير
        [swap-ends] تبديل الطرفين في أربعة أرقام
        [add-reverse] جمع المعكوس
        [take-reverse] طرح المعكوس
        [add-turns] جمع التدويرات الثلاثة
        [longer-reverse] عكس عدد أطول
        [longer-turn] تدوير عدد أطول
        [all-six] الحركات الست كلها
        [klein-reverse] خدعة كلاين: العكس
        [klein-pairs] خدعة كلاين: الأزواج
        [klein-halves] خدعة كلاين: النصفان
        [two-parts] جزآن على المثلث
        [two-parts-square] جزآن على المربع
        [times-ten] تحذير: الضرب في عشرة
    }

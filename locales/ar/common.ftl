### Arabic (Modern Standard). A language model made this translation, and no native speaker has reviewed it.
###
### digit رقم · number عدد · column, place منزلة · ones, tens, hundreds, thousands الآحاد، العشرات، المئات، الألوف
### carry حمل · borrow استلاف · turn تدوير · reverse عكس · swap تبديل · wrap around التفاف
### trick خدعة · move حركة · step خطوة · result ناتج · answer جواب · rule شرط · cell خلية
### cancel تتلاشى · base أساس · coin عملة · envelope ظرف · plot مخطط · slip هفوة
### round trip رحلة ذهاب وعودة · trip رحلة · home البيت · ring حلقة · flip قلب، قلبة · box صندوق · calculation عملية
### subtraction طرح · starting number عدد البداية · collection مجموعة · pattern نمط · challenge تحدٍّ
### gold ذهب · card بطاقة · works ينجح · goes below 0 ينزل تحت الصفر · spectator friendly ملائمة للمتفرّج
###
### Pupils count places from the right, so a digit is never just "first" or "last": it is الأيسر (left) or الأيمن (right).
### U+2066 … U+2069 keep notation running from left to right. U+200F keeps a message from right to left
### where it has no Arabic letter of its own, or ends in a number.

## Around every screen

app-name = خدع الأعداد
app-main = خدعة الأعداد
nav-build = اصنع
nav-perform = اعرض
nav-discover = اكتشف
nav-share = شارك
nav-symbols = الرموز
nav-language = اللغة
language-by-model = أعدّ الترجماتِ نموذجٌ لغوي، ولم يراجعها أحد من أهل اللغة.

## Buttons and pieces that several screens use

button-close = إغلاق
button-back = السابق
button-next = التالي
button-new-number = عدد جديد
button-why = لماذا؟
button-amaze = أدهش صديقًا
button-minus = إشارة الناقص
copy-done = تم النسخ.
copy-blocked = النسخ محظور هنا. النص محدَّد: اضغط Ctrl+C، أو اضغط عليه مطوّلًا واختر «نسخ».
dots = الخطوة { $step } من { $steps }
envelope-sealed = ظرف مغلق
qr-code = رمز QR للرابط
figure-spoken =
    { $corners ->
        [3] مثلث عليه الأرقام { $digits }
        [4] مربع عليه الأرقام { $digits }
       *[other] شكل عليه الأرقام { $digits }
    }

## Titles of dialogs

dialog-why = لماذا تنجح؟
dialog-slip = جوابي مختلف
dialog-worksheet = ورقة عمل

## Lists and figures

# Letters that stand for digits are listed from left to right, as the digits are.
list-comma = {"\u200F"}{ $rest }، { $next }
list-and = { $rest } و{ $last }
figures-thousands-separator = ,
figures-percent = {"\u2066"}{ $percent }%{"\u2069"}
figures-under-one-percent = أقل من {"\u2066"}1%{"\u2069"}
figures-over-99-percent = أكثر من {"\u2066"}99%{"\u2069"}
figures-in-base = { $number } في الأساس { $base }
column-ones = الآحاد
column-tens = العشرات
column-hundreds = المئات
column-thousands = الألوف

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = الأجوبة الناجحة

## The class wall

class-reveal = أظهر الأجوبة

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = خدعي
discover-shape =
    { $shape ->
        [triangle] مثلث
        [rows] مربع في صفّين
       *[edge] مربع حول الحافة
    }
discover-working = جارٍ الحساب

## The banner over Build, during a challenge

discover-again = حاول من جديد

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = افتح
discover-gives = تعطي <b>{ $answer }</b>
discover-paper-steps =
    { $steps ->
        [one] خطوة واحدة على الورق
        [two] خطوتان على الورق
        [few] { $steps } خطوات على الورق
       *[other] { $steps } خطوة على الورق
    }

## Links

share-reach-computer = روابط هذه النسخة من التطبيق لا تعمل إلا على هذا الجهاز. لمشاركتها، اطلب ممن أعدّها عنوانها على الويب أو على شبكة الواي فاي.
share-reach-network = روابط هذه النسخة من التطبيق لا تعمل إلا على هذه الشبكة، مثل شبكة Wi-Fi نفسها.
share-reach-file = هذه النسخة من التطبيق ملف، فلا تعمل روابطها عند الآخرين. ضع الجزء الذي يبدأ من # بعد عنوان نسخة على الويب.

## Files

share-as-text = هذه الصفحة داخل إطار قد يمنع التنزيل. إليك النص نفسه لتنسخه:
share-copy-text = انسخ النص
share-too-long = هذه الصفحة داخل إطار قد يمنع التنزيل، والملف أطول من أن يُنسخ. استخدم التطبيق الكامل.

## The picker, on which a trick is built by tapping tiles

build-digits =
    { $digits ->
        [two] رقمان
        [few] { $digits } أرقام
       *[other] { $digits } رقمًا
    }

## The steps. Each is a box with a sum in it.

build-my-number = عددي
build-one-more = زِد واحدة
build-below-swap = الأصغر من الأكبر

## Hints. $tile is the name of a move.

build-hint = تلميح

## Buttons under the verdict

build-undo = تراجع
build-start-again = ابدأ من جديد

## The table

table-cell = الخلية

## More digits, bases and moves

more-digits = عدد الأرقام
more-base = الأساس

## The dialog

worksheet-print = اطبع

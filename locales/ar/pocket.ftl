## The pocket card: a trick to print, or to save as a picture

pocket-title = بطاقة الجيب
pocket-offer = اصنع بطاقة جيب
pocket-save = احفظها صورة
pocket-advice = قصّها، واطوِ أسفلها إلى أعلى لتخفي الجواب. اقرأ الخطوات على صديق، ثم افتح الطيّة.
pocket-untitled = خدعتي مع الأعداد
pocket-fold = اطوِ إلى أعلى عند الخط المنقّط. لا تختلس النظر!
pocket-got = حصلت على { $answer }!
pocket-answer = تحت الطيّة: { $answer }
pocket-too-long = خطوات هذه الخدعة أكثر مما تسعه البطاقة، وهو { $most }.
pocket-framed = إذا لم يُحفظ شيء، فاضغط الصورة مطوّلًا، أو انقرها بالزر الأيمن.
print-blocked = هذا الإطار يمنع الطباعة. افتح هذا الرابط في علامة تبويب جديدة، واطبع من هناك.

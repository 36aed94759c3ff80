## The pocket card: a trick to print, or to save as a picture

pocket-title = 口袋卡片
pocket-offer = 做一张口袋卡片
pocket-save = 存为图片
pocket-advice = 剪下来，把下边往上折，遮住答案。把步骤读给朋友听，最后再打开。
pocket-untitled = 我的数字魔术
pocket-fold = 沿虚线往上折。不许偷看！
pocket-got = 你算出的是{ $answer }！
pocket-answer = 折起的部分写着：{ $answer }
pocket-too-long = 一张卡片最多写{ $most }步，这个魔术写不下。
pocket-framed = 如果没存下来，请长按或右键点击这张图片。
print-blocked = 这个框架不允许打印。请在新标签页里打开这个链接，再从那里打印。

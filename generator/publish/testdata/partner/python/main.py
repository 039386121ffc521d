"""A partner's program that uses three SDKs of one platform at once."""

import shop
import shop_acme
import shop_globex

print(
    shop.Client().user.get(user_id="1").user_name,
    shop_acme.Client().user.get(user_id="1").user_name,
    shop_globex.Client().user.logon(user_name="tomson", password="123456").session_id,
)

"""What a partner does with the values of the second release. It is never edited."""

import json_forms
import standard
import with_pydantic
from expect import same
from sample import Attempt, Client

attempts: list[Attempt] = []
with Client(observer=attempts.append) as client:
    user = client.with_options(observer=attempts.append).user.get(user_id="1001")
[(method, version, number, _, status, error, retry_in), second] = attempts
same((method, version, number, status, error, retry_in), ("user.get", "1.0", 1, 200, None, None))
same(second, attempts[0])

standard.compare_and_copy(user)
standard.cache(user)
standard.hide_and_print(user)
standard.embed(user)
standard.pickle_errors()
json_forms.cache(user)
json_forms.keep_every_digit()
json_forms.name_a_bad_field()
with_pydantic.cache(user)
with_pydantic.follow_the_applications_config(user)

"""What a partner does with the values of the first release. It is never edited."""

import standard
import with_pydantic
from expect import same
from sample import Attempt, Client

attempts: list[Attempt] = []
with Client(observer=attempts.append) as client:
    user = client.user.get(user_id="1001")
[(method, version, number, _, status, error, retry_in)] = attempts
same((method, version, number, status, error, retry_in), ("user.get", "1.0", 1, 200, None, None))

standard.compare_and_copy(user)
standard.cache(user)
standard.hide_and_print(user)
standard.embed(user)
standard.pickle_errors()
with_pydantic.cache(user)
with_pydantic.follow_the_applications_config(user)

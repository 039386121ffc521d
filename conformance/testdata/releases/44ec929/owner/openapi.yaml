openapi: 3.1.0
info:
  title: My Platform
  version: 0.1.0
servers:
  - url: http://127.0.0.1:8088/router # every method is served from this one URL
x-rop:
  profile: rop # `ropgen profile` lists the presets, and `ropgen profile rop` shows the keys to override
paths:
  /user.logon:
    post:
      summary: Open a session.
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [userName, password]
              properties:
                userName: {type: string}
                # Sent, but left out of the signature, like a field with Rop's @IgnoreSign.
                password: {type: string, format: password, x-ignore-sign: true}
      responses:
        "200":
          description: The new session.
          content:
            application/json:
              schema:
                properties:
                  sessionId: {type: string}
  /user.get:
    get:
      summary: Look a user up.
      x-rop-session: true
      parameters:
        - {name: userId, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: The user.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/User"}
components:
  schemas:
    User:
      properties:
        userId: {type: string}
        userName: {type: string}
        createdAt: {type: string, format: date-time}

// Command partner is what a partner writes with the generated Go SDK of specs/sample.yaml. It reads
// ROP_URL, ROP_APP_KEY and ROP_APP_SECRET. To run it against the mock, use make demo.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"log"

	"example.com/sample"
	"example.com/sample/rop"
)

const nameTaken rop.Code = "isv.user-name-taken"

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	client, err := sample.NewClient(rop.WithLocale("en"))
	if err != nil {
		return err
	}

	logon, err := client.User.Logon(ctx, &sample.UserLogonRequest{UserName: "admin", Password: "let-me-in"})
	if err != nil {
		return err
	}
	session := rop.WithSession(rop.Value(logon.SessionID))
	fmt.Println("Logged on.")

	newUser := &sample.UserCreateRequest{UserName: "tomson", Age: rop.Ptr[int32](24), Sex: rop.Ptr(sample.SexMale)}
	user, err := client.User.Create(ctx, newUser, session)
	if err != nil {
		return err
	}
	fmt.Printf("Created %s as user %s.\n", rop.Value(user.UserName), rop.Value(user.UserID))

	var photo bytes.Buffer
	if err := png.Encode(&photo, image.NewGray(image.Rect(0, 0, 64, 64))); err != nil {
		return err
	}
	stored, err := client.User.UploadPhoto(ctx, &sample.UserUploadPhotoRequest{
		UserID: rop.Value(user.UserID),
		Photo:  rop.FileFromBytes("tomson.png", photo.Bytes()),
	}, session)
	if err != nil {
		return err
	}
	fmt.Printf("Uploaded a %s.\n", rop.Value(stored.FileType))

	// A real platform refuses the same name twice. The mock remembers nothing, so it has to be asked.
	_, err = client.User.Create(ctx, newUser, session, rop.WithParam("mock_error", "9:"+string(nameTaken)))
	switch {
	case errors.Is(err, nameTaken):
		fmt.Printf("Handled a business error: the name %s is taken.\n", newUser.UserName)
		return nil
	case err == nil:
		return errors.New("the platform took the same name twice")
	default:
		return err
	}
}

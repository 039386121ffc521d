// Command service is what a platform's owner writes: a few methods of specs/sample.yaml behind the
// gateway middleware. Run it from the repository's root.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/ropgen/ropgen/gateway"
)

func main() {
	specPath := flag.String("spec", "specs/sample.yaml", "the platform's spec")
	secretsPath := flag.String("secrets", "examples/rop.appSecret.properties", "the partners' secrets")
	address := flag.String("listen", "127.0.0.1:8088", "the address to serve on")
	flag.Parse()
	log.Fatal(serve(*specPath, *secretsPath, *address))
}

func serve(specPath, secretsPath, address string) error {
	secrets, warnings, err := gateway.LoadSecrets(secretsPath)
	if err != nil {
		return err
	}
	for _, warning := range warnings {
		log.Print(warning)
	}
	users := newUsers()
	guard, err := gateway.Load(specPath, gateway.Options{
		Secrets:   secrets,
		Sessions:  users,
		OnRefusal: func(_ *http.Request, refusal *gateway.Refusal) { log.Print(refusal) },
	})
	if err != nil {
		return err
	}

	listener, err := net.Listen("tcp", address)
	if err != nil {
		return err
	}
	fmt.Printf("Serving on http://%s/router\n", listener.Addr())
	routes := http.NewServeMux()
	routes.Handle("/router", guard.Wrap(users))
	return (&http.Server{Handler: routes, ReadTimeout: time.Minute}).Serve(listener)
}

// Command main calls the Go signers; see README.md. The test lists them in signers.go.
package main

import (
	"bufio"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"net/url"
	"os"
	"reflect"
	"strings"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	for lines.Buffer(nil, 1<<24); lines.Scan(); {
		fields := strings.Split(lines.Text(), " ")
		for i := range fields {
			fields[i], _ = url.QueryUnescape(fields[i])
		}
		answer := sign(fields)
		for i := range answer {
			answer[i] = url.QueryEscape(answer[i])
		}
		fmt.Println(strings.Join(answer, " "))
	}
}

func sign(fields []string) (answer []string) {
	signer := reflect.ValueOf(signers[fields[0]])
	var secret any = fields[3]
	if signer.Type().In(2).Kind() != reflect.String {
		block, _ := pem.Decode([]byte(fields[3]))
		secret, _ = x509.ParsePKCS8PrivateKey(block.Bytes)
	}
	params := map[string]string{}
	for i := 7; i < len(fields); i += 2 {
		params[fields[i]] = fields[i+1]
	}
	var arguments []reflect.Value
	for _, argument := range []any{fields[1], fields[2], secret, fields[4], params, fields[5], fields[6]} {
		arguments = append(arguments, reflect.ValueOf(argument))
	}
	results := signer.Call(arguments)
	if err, failed := results[1].Interface().(error); failed {
		return []string{"error", err.Error()}
	}
	for _, name := range []string{"Verb", "URL", "ContentType", "Body"} {
		answer = append(answer, results[0].FieldByName(name).String())
	}
	return answer
}

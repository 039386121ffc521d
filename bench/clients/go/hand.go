package main

import (
	"context"
	"crypto/sha1"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
)

// handClient is what a partner would write with no SDK. It has no time-out, checks or retries.
type handClient struct {
	url, appKey, secret string
}

type handPage struct {
	ErrorToken string `json:"errorToken"`
	Total      int64  `json:"total"`
	Items      []struct {
		ID     int64   `json:"id"`
		Title  string  `json:"title"`
		Price  float64 `json:"price"`
		OnSale bool    `json:"onSale"`
	} `json:"items"`
}

func newHandClient() handClient {
	return handClient{os.Getenv("ROP_URL"), os.Getenv("ROP_APP_KEY"), os.Getenv("ROP_APP_SECRET")}
}

func (c handClient) search(ctx context.Context, keyword string, page, pageSize int, inStock bool, shop string) (items int, err error) {
	form := url.Values{
		"appKey": {c.appKey}, "method": {"item.search"}, "v": {"1.0"}, "format": {"json"}, "locale": {"zh_CN"},
		"keyword": {keyword}, "page": {strconv.Itoa(page)}, "pageSize": {strconv.Itoa(pageSize)},
		"inStock": {strconv.FormatBool(inStock)}, "shop": {shop},
	}
	form.Set("sign", c.sign(form))
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url, strings.NewReader(form.Encode()))
	if err != nil {
		return 0, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded;charset=UTF-8")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		return 0, err
	}
	var result handPage
	if err := json.Unmarshal(body, &result); err != nil {
		return 0, err
	}
	if response.StatusCode != http.StatusOK || result.ErrorToken != "" {
		return 0, fmt.Errorf("the call failed: %s", body)
	}
	return len(result.Items), nil
}

func (c handClient) sign(form url.Values) string {
	names := make([]string, 0, len(form))
	for name := range form {
		names = append(names, name)
	}
	slices.Sort(names)
	text := append(make([]byte, 0, 256), c.secret...)
	for _, name := range names {
		text = append(append(text, name...), form.Get(name)...)
	}
	sum := sha1.Sum(append(text, c.secret...))
	return strings.ToUpper(hex.EncodeToString(sum[:]))
}

package main

import (
	"context"
	"crypto/md5"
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
	"time"
)

// handClient is what a partner would write with no SDK. It has no time-out, checks or retries.
type handClient struct {
	url, appKey, secret string
}

var beijing = time.FixedZone("", 8*60*60)

type handSearch struct {
	Keyword  string `json:"keyword"`
	Page     int    `json:"page"`
	PageSize int    `json:"pageSize"`
	InStock  bool   `json:"inStock"`
	Shop     string `json:"shop"`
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

func (c handClient) searchRop(ctx context.Context, search handSearch) (items int, err error) {
	form := url.Values{
		"appKey": {c.appKey}, "method": {"item.search"}, "v": {"1.0"}, "format": {"json"}, "locale": {"zh_CN"},
		"keyword": {search.Keyword}, "page": {strconv.Itoa(search.Page)}, "pageSize": {strconv.Itoa(search.PageSize)},
		"inStock": {strconv.FormatBool(search.InStock)}, "shop": {search.Shop},
	}
	sum := sha1.Sum(c.signedText(form))
	form.Set("sign", strings.ToUpper(hex.EncodeToString(sum[:])))
	var result handPage
	if err := post(ctx, c.url, form, &result); err != nil {
		return 0, err
	}
	if result.ErrorToken != "" {
		return 0, fmt.Errorf("the call failed: %s", result.ErrorToken)
	}
	return len(result.Items), nil
}

func (c handClient) searchJD(ctx context.Context, search handSearch) (items int, err error) {
	const pack = "360buy_param_json"
	packed, err := json.Marshal(search)
	if err != nil {
		return 0, err
	}
	query := url.Values{
		"app_key": {c.appKey}, "method": {"item.search"}, "v": {"2.0"},
		"timestamp": {time.Now().In(beijing).Format(time.DateTime)}, pack: {string(packed)},
	}
	sum := md5.Sum(c.signedText(query))
	query.Set("sign", strings.ToUpper(hex.EncodeToString(sum[:])))
	form := url.Values{pack: query[pack]}
	query.Del(pack)
	var reply struct {
		Result *handPage      `json:"item_search_responce"`
		Error  map[string]any `json:"error_response"`
	}
	if err := post(ctx, c.url+"?"+query.Encode(), form, &reply); err != nil {
		return 0, err
	}
	if reply.Result == nil {
		return 0, fmt.Errorf("the call failed: %v", reply.Error)
	}
	return len(reply.Result.Items), nil
}

func post(ctx context.Context, address string, form url.Values, reply any) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, address, strings.NewReader(form.Encode()))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded;charset=UTF-8")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		return err
	}
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("the call failed: %s", body)
	}
	return json.Unmarshal(body, reply)
}

func (c handClient) signedText(form url.Values) []byte {
	names := make([]string, 0, len(form))
	for name := range form {
		names = append(names, name)
	}
	slices.Sort(names)
	text := append(make([]byte, 0, 256), c.secret...)
	for _, name := range names {
		text = append(append(text, name...), form.Get(name)...)
	}
	return append(text, c.secret...)
}

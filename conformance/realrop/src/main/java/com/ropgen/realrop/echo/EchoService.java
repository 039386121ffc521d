package com.ropgen.realrop.echo;

import com.rop.RopRequest;
import com.rop.annotation.HttpAction;
import com.rop.annotation.IgnoreSignType;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;
import com.rop.response.CommonRopResponse;

/** Answers each call with the values that Rop bound. */
@ServiceMethodBean(version = "1.0", needInSession = NeedInSessionType.NO, httpAction = HttpAction.POST)
public class EchoService {
  /** Echoes scalars. */
  @ServiceMethod(method = "echo.scalars")
  public ScalarsResponse scalars(ScalarsRequest request) {
    ScalarsResponse response = new ScalarsResponse();
    response.text = request.getText();
    response.letter = request.getLetter() == null ? null : request.getLetter().toString();
    response.flag = request.getFlag();
    response.tiny = request.getTiny();
    response.brief = request.getBrief();
    response.small = request.getSmall();
    response.big = request.getBig();
    response.huge = request.getHuge();
    response.rough = request.getRough();
    response.ratio = request.getRatio();
    response.price = request.getPrice();
    response.color = request.getColor();
    response.at = request.getAt();
    response.exact = request.getExact();
    response.day = request.getDay();
    return response;
  }

  /** Echoes scalars that came in a query. */
  @ServiceMethod(method = "echo.query", httpAction = HttpAction.GET)
  public ScalarsResponse query(ScalarsRequest request) {
    return scalars(request);
  }

  /** Echoes lists and maps. */
  @ServiceMethod(method = "echo.collections")
  public CollectionsResponse collections(CollectionsRequest request) {
    CollectionsResponse response = new CollectionsResponse();
    response.tags = request.getTags();
    response.ids = request.getIds();
    response.lines = request.getLines();
    response.attrs = request.getAttrs();
    response.stock = request.getStock();
    return response;
  }

  /** Echoes lists and maps inside one another. */
  @ServiceMethod(method = "echo.nested")
  public NestedResponse nested(NestedRequest request) {
    NestedResponse response = new NestedResponse();
    response.grid = request.getGrid();
    response.pages = request.getPages();
    response.sheets = request.getSheets();
    response.groups = request.getGroups();
    return response;
  }

  /** Echoes an object. */
  @ServiceMethod(method = "echo.object")
  public ObjectResponse object(ObjectRequest request) {
    ObjectResponse response = new ObjectResponse();
    response.parcel = request.getParcel();
    return response;
  }

  /** Echoes an upload. */
  @ServiceMethod(method = "echo.file")
  public FileResponse file(FileRequest request) {
    FileResponse response = new FileResponse();
    response.title = request.getTitle();
    response.type = request.getFile().getFileType();
    response.content = request.getFile().getContent();
    return response;
  }

  /** Answers without checking a signature. */
  @ServiceMethod(method = "echo.ping", ignoreSign = IgnoreSignType.YES)
  public CommonRopResponse ping(RopRequest request) {
    return CommonRopResponse.SUCCESSFUL_RESPONSE;
  }
}

<?xml version="1.0" encoding="UTF-8"?>
<metadata versionNo="7">
  <structs>
    <struct>
      <name>Plant</name>
      <desc>盆栽</desc>
      <props>
        <prop><name>price</name><type>Price</type><level>Basic</level><desc>In yuan, &lt; 1000</desc></prop>
        <prop><name>sown</name><type>Date</type><level>Basic</level></prop>
        <prop><name>parent</name><type>Plant</type><level>Object</level><desc>Its parent</desc></prop>
        <prop><name>pot_ids</name><type>Number</type><level>Basic Array</level></prop>
        <prop><name>soil</name><type>Soil</type><level>Object</level></prop>
      </props>
    </struct>
  </structs>
  <apis>
    <api>
      <name>garden.plant.add</name>
      <desc>Adds a plant.</desc>
      <cost>1</cost>
      <request>
        <param><name>title</name><type>String</type><required>required</required><max_length>30</max_length></param>
        <param><name>fields</name><type>Field List</type><required>special</required><desc>What to return.</desc></param>
        <param>
          <name>pot_ids</name><type>Number</type><required>optional</required>
          <min_value>1</min_value><max_value>9007199254740993</max_value><max_list_size>20</max_list_size>
        </param>
        <param><name>photo</name><type>byte[]</type><required>optional</required><max_length>512000</max_length></param>
      </request>
      <response>
        <param><name>plants</name><type>Plant</type><level>Object Array</level></param>
        <param><name>is_success</name><type>Boolean</type><level>Basic</level></param>
      </response>
    </api>
    <api><name>garden.ping</name></api>
  </apis>
</metadata>

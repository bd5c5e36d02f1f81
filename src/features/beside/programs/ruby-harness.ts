import { MAX_COLUMNS, MAX_PRINTED, READ_ROWS } from './outcome.ts';

/** Ruby that runs a reader's code and reports in JSON, which it writes itself as there is no standard library. */
export const HARNESS = String.raw`
module Rowcraft
  class Printed
    attr_reader :text
    def initialize = @text = +''
    def write(*parts) = parts.each { |part| @text << part.to_s if @text.size <= ${MAX_PRINTED} }.size
    def puts(*lines) = (lines.empty? ? [''] : lines.flatten).each { |line| write(line.to_s.chomp, "\n") }.then { nil }
    def flush = self
  end

  # Methods and constants that a run defines land on a new object, so the next run starts clean.
  def self.clean_binding = Object.new.instance_eval('binding')

  def self.json(value)
    case value
    when Array then "[#{value.map { |item| json(item) }.join(',')}]"
    when nil then 'null'
    when true, false then value.to_s
    when Integer then %({"integer":"#{value}"})
    when Float then %({"real":"#{value}"})
    else
      text = value.to_s.dup.force_encoding('UTF-8').scrub
      %("#{text.gsub(/["\\\x00-\x1f]/) { |char| format('\u%04x', char.ord) }}")
    end
  end

  def self.cell(value) = (value in nil | true | false | Integer | Float | String) ? value : value.inspect

  def self.record?(value) = (value in Hash | Struct | Data)

  def self.fields(row)
    pairs = if record?(row) then row.to_h.to_a
            elsif row.is_a?(Array) then row.first(${MAX_COLUMNS}).each_with_index.map { |value, index| [index, value] }
            else []
            end
    (pairs.empty? ? [['value', row]] : pairs).map { |name, value| [name.nil? ? 'nil' : name.to_s, cell(value)] }
  end

  def self.run(code, tables)
    $stdout = $stderr = printed = Printed.new
    scope = clean_binding
    tables.each { |name, rows| scope.local_variable_set(name, rows) }
    value = scope.eval(code, 'code', 1)
    rows = value.is_a?(Enumerable) && !record?(value) ? value.first(${READ_ROWS}) : [value]
    records = rows.map { |row| fields(row) }
    json([printed.text, records, nil])
  rescue Exception => error
    line = error.backtrace&.grep(/\Acode:/)&.first&.slice(/\d+/)
    json([printed.text, nil, "#{error.class}#{" on line #{line}" if line}: #{error.message.gsub(/\e\[[\d;]*m/, '')}"])
  end
end
`;

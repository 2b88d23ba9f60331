import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { SchemaInspector } from '../../src/index.js';

const TOKYO = 'Asia/Tokyo';
const LA = 'America/Los_Angeles';
const KIRITIMATI = 'Pacific/Kiritimati';
const LORD_HOWE = 'Australia/Lord_Howe';

/** Those of the values that a `date` field with this rule takes. */
function passing(rule, values, timeZone?) {
  const inspector = new SchemaInspector({ at: { type: 'date', rules: [rule] } }, { timeZone });
  return values.filter((at) => inspector.run({ at }).valid);
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe.each(['UTC', TOKYO, LA, KIRITIMATI, LORD_HOWE])('on a machine in %s', (machine) => {
  beforeEach(() => {
    vi.stubEnv('TZ', machine);
  });

  it.each([undefined, TOKYO, LA])('has a value and a limit without offsets on one clock, in %s', (zone) => {
    const values = ['2030-07-01T08:30', '2030-07-01T09:30'];
    const rule = { after: ['2030-07-01T09:00'] };
    expect(passing(rule, values, zone)).toEqual([values[1]]);
    expect(passing({ not: [rule] }, values, zone)).toEqual([values[0]]);
    expect(passing({ after: ['01/07/2030 09:00', 'd/m/Y H:i'] }, values, zone)).toEqual([values[1]]);
    expect(passing({ after: ['09:00'] }, values, zone)).toEqual([values[1]]);
  });

  it('has the limit in the zone against an instant', () => {
    const values = ['2030-07-01T15:59Z', '2030-07-01T18:01+02:00', new Date('2030-07-01T16:01Z')];
    expect(passing({ after: ['2030-07-01T09:00'] }, values, LA)).toEqual(values.slice(1));
  });

  it.each(['2030-07-01T00:01', '2030-07-01T23:59'])("takes today's date as not in the past at %s", (time) => {
    vi.setSystemTime(new Date(time));
    expect(passing({ onOrAfter: ['now'] }, ['2030-06-30', '2030-07-01'])).toEqual(['2030-07-01']);
  });

  it("goes by the zone's today", () => {
    vi.setSystemTime(new Date('2030-06-30T12:00Z'));
    const days = ['2030-06-30', '2030-07-01'];
    expect(passing({ onOrAfter: ['today'] }, days, KIRITIMATI)).toEqual(['2030-07-01']);
    expect(passing({ onOrAfter: ['today'] }, days, LA)).toEqual(days);
    expect(passing({ minAge: [18] }, ['2012-07-01'], KIRITIMATI)).toEqual(['2012-07-01']);
    expect(passing({ minAge: [18] }, ['2012-07-01'], LA)).toEqual([]);
  });

  it("reads in the run's zone before the inspector's, also in a list", () => {
    const inspector = new SchemaInspector(
      { times: { type: 'list', items: { type: 'date' } } },
      { timeZone: TOKYO },
    );
    const data = { times: ['2030-04-07T01:45', '2030-04-07'] };
    const day = new Date('2030-04-07');
    expect(inspector.run(data).value).toEqual({ times: [new Date('2030-04-06T16:45Z'), day] });
    expect(inspector.run(data, { timeZone: LORD_HOWE }).value).toEqual({
      times: [new Date('2030-04-06T14:45Z'), day],
    });
  });

  it('refuses a time that the clocks skip', () => {
    const inspector = new SchemaInspector({ at: { type: 'date' } }, { timeZone: LORD_HOWE });
    expect(inspector.run({ at: '2030-10-06T02:15' }).getMessages()).toEqual({
      at: ['This field is a time that the clocks skip in Australia/Lord_Howe'],
    });
  });

  it("reads and compares a default in the run's zone", () => {
    const inspector = new SchemaInspector({
      at: { type: 'date', default: '2030-07-01T09:30', rules: [{ after: ['2030-07-01T09:00'] }] },
    });
    expect(inspector.run({}, { timeZone: TOKYO }).value).toEqual({ at: new Date('2030-07-01T00:30Z') });
    expect(inspector.run({}).value).toEqual({ at: new Date('2030-07-01T09:30Z') });
  });

  it('compares two fields as they were written', () => {
    class Stay extends SchemaInspector.of(
      { from: { type: 'date' }, to: { type: 'date' } },
      { timeZone: LA },
    ) {
      protected override validate({ from, to }) {
        this.check('to', to, [{ onOrAfter: [from] }]);
      }
    }
    const from = '2030-07-01T20:00';
    expect(new Stay().run({ from, to: '2030-07-01' }).valid).toBe(true);
    expect(new Stay().run({ from, to: '2030-07-01T19:00' }).getMessages()).toEqual({
      to: ['This field must be a date on or after 2030-07-01T20:00'],
    });
  });
});

describe('requiredWhen with a date', () => {
  const inspector = new SchemaInspector({
    at: { type: 'date', optional: true },
    why: {
      type: 'string',
      requiredWhen: { at: ['2030-03-10T02:30', '2030-07-01T09:00', '2030-12-24', undefined] },
    },
  });

  it.each([
    ['2030-07-01T09:00', TOKYO, true],
    ['2030-07-01T00:00Z', TOKYO, true],
    ['2030-07-01T18:00', TOKYO, false],
    ['2030-07-01T09:00', undefined, true],
    ['2030-07-01T09:00', LA, true],
    ['2030-12-24', LA, true],
    [undefined, LA, true],
  ])('reads its values as the sibling does: %s in %s', (at, timeZone, isRequired) => {
    expect(inspector.run({ at }, { timeZone }).hasMessages('why')).toBe(isRequired);
  });
});

export const tasks = { iso: Date.parse, date: Date.parse, named: Date.parse };

document.body.id = 'summery';
